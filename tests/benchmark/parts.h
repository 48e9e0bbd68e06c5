#pragma once

#include "tests/benchmark/figures.h"

// docs/performance.md gives the method of each.
namespace seinhuis::bench {

void MeasureComparison(Figures& figures);
void MeasurePauses(Figures& figures);
void MeasureSchool(Figures& figures);
void MeasureHistory(Figures& figures);
void MeasurePrograms(Figures& figures);

// Prints its address, and answers every call with its request until it is killed.
void ServeEcho();

}  // namespace seinhuis::bench
