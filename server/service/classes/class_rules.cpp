#include "server/service/classes/class_rules.h"

#include "proto/language/format.h"
#include "proto/language/parse.h"
#include "server/service/classes/refuse.h"

namespace seinhuis::classes {
namespace {

// What a person typed freely; null if the statement has no such part.
std::string* FreeTextOf(language::Statement& statement) {
  if (auto* action = std::get_if<language::PostAction>(&statement)) {
    auto* call = std::get_if<language::Phone>(&action->action);
    return call != nullptr ? &call->text : nullptr;
  }
  auto* announcement = Holding<language::Announce, language::Intervention>(statement);
  return announcement != nullptr ? &announcement->text : nullptr;
}

}  // namespace

rpc::Result<language::Statement> ByClassRules(const ExerciseIndex& index,
                                              const access::Pseudonyms& pseudonyms,
                                              const std::string& exercise,
                                              language::Statement statement) {
  std::string* const text = FreeTextOf(statement);
  const auto* coaching = Holding<language::Coaching, language::Steering>(statement);
  if (text == nullptr && coaching == nullptr) return statement;
  const std::optional<db::ClassExerciseRow> of_class = index.Find(exercise);
  if (!of_class) return statement;

  if (coaching != nullptr && coaching->on && of_class->examination) {
    return Refuse(rpc::Code::kFailedPrecondition, "an examination has no coach",
                  "een examen heeft geen coach");
  }
  if (text == nullptr) return statement;
  *text = pseudonyms.Conceal(*text, of_class->class_id);
  // A pseudonym is longer than most names, and what is journalled must be read back.
  if (language::FormatStatement(statement).size() > language::kLongestLine) {
    return Refuse(rpc::Code::kInvalidArgument, "the message is too long", "het bericht is te lang");
  }
  return statement;
}

}  // namespace seinhuis::classes
