#include "server/core/railway/layout.h"

namespace seinhuis {

bool Layout::IsStopOf(SignalId signal, StopId stop) const {
  return stops[stop].signal == signal || stops[stop].name == signals[signal].id;
}

const OrderClause* Layout::OrderClauseAt(SignalId signal) const {
  for (const StopId stop : stops.ids()) {
    if (IsStopOf(signal, stop) && stops[stop].order) return &*stops[stop].order;
  }
  return nullptr;
}

}  // namespace seinhuis
