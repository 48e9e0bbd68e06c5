// A class's marks: the record, the instructor's reviews, and the rubric.

#include <fmt/core.h>
#include <unistd.h>

#include <array>

#include "client/terminal/commands/class_calls.h"
#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

using ResultsFormat = v1::ExportResultsRequest::Format;

constexpr auto kRubricNumbers = std::to_array<RubricNumber>({
    {"--pass-mark", "pass_mark", "The fewest points that pass", "Het minste voor een voldoende"},
    {"--dangerous", "dangerous_points", "Points off for a dangerous finding, which also fails",
     "Aftrek voor een gevaarlijke bevinding; die is altijd onvoldoende"},
    {"--fault", "fault_points", "Points off for a fault", "Aftrek voor een fout"},
    {"--untidy", "untidy_points", "Points off for an untidy finding",
     "Aftrek voor een slordigheid"},
    {"--hint", "hint_points", "Points off for each ten minutes with hints",
     "Aftrek per tien minuten met hints"},
    {"--minute", "minute_points", "Points off for each minute that trains waited",
     "Aftrek per minuut dat treinen wachtten"},
    {"--least-right", "least_right_percent", "To pass, this percentage of steps must be right",
     "Voor een voldoende moet dit percentage van de stappen goed zijn"},
    {"--least-trains", "least_trains", "To pass, this many trains must have gone by",
     "Voor een voldoende moeten zoveel treinen zijn gepasseerd"},
});

Result<ResultsFormat> ResultsFormatOf(const ResultsOptions& options, const Speech& say) {
  const std::string name = Lower(options.format.empty() ? options.output : "." + options.format);
  if (name.ends_with(".csv")) return v1::ExportResultsRequest::FORMAT_CSV;
  if (!name.ends_with(".xlsx")) return v1::ExportResultsRequest::FORMAT_TEXT;
  if ((options.output.empty() || options.output == "-") && isatty(STDOUT_FILENO) != 0) {
    return Fail(Failure::Kind::kUsage,
                say("a terminal cannot show a workbook; add -o FILE.xlsx",
                    "een terminal kan geen werkmap tonen; voeg -o BESTAND.xlsx toe"));
  }
  return v1::ExportResultsRequest::FORMAT_XLSX;
}

Result<Exit> WriteResults(const Server& server, const Settings& settings, const ClassTarget& target,
                          const ResultsOptions& options) {
  const Result<ResultsFormat> format = ResultsFormatOf(options, SpeechOf(settings));
  if (!format) return tl::unexpected(format.error());
  auto request = RequestAbout<v1::ExportResultsRequest>(settings, target);
  request.set_format(*format);
  return server.Call(request).and_then([&](const v1::File& file) {
    // Text ends up on a terminal sooner or later, wherever it goes first.
    const bool text = *format == v1::ExportResultsRequest::FORMAT_TEXT;
    return WriteDocument(options.output, text ? PrintableLines(file.content()) : file.content());
  });
}

v1::Review::Kind ReviewKindOf(const std::string& word) {
  if (word == "pass") return v1::Review::KIND_PASS;
  if (word == "fail") return v1::Review::KIND_FAIL;
  return word == "second-try" ? v1::Review::KIND_SECOND_TRY : v1::Review::KIND_REMARK;
}

// Returns the id of its exercise.
Result<std::string> FindAttempt(const Server& server, const Settings& settings,
                                const ClassTarget& target, std::optional<std::uint32_t> number) {
  auto request = RequestAbout<v1::GetResultsRequest>(settings, target);
  request.set_without_mistakes(true);
  const Result<v1::Results> results = server.Call(request);
  if (!results) return tl::unexpected(results.error());
  const int count = results->trainees().empty() ? 0 : results->trainees(0).attempts_size();
  const std::int64_t wanted = number.value_or(count);
  if (wanted >= 1 && wanted <= count) {
    return results->trainees(0).attempts(static_cast<int>(wanted - 1)).exercise();
  }
  const Speech say = SpeechOf(settings);
  return Fail(Failure::Kind::kRejected,
              count == 0 ? say("that trainee has no attempt yet; it counts once its exercise ends",
                               "die cursist heeft nog geen poging; die telt zodra de oefening is "
                               "afgelopen")
                         : say("that trainee's latest attempt is number ",
                               "de laatste poging van die cursist is nummer ") +
                               std::to_string(count));
}

const google::protobuf::FieldDescriptor* RubricField(const std::string& name) {
  return v1::Rubric::descriptor()->FindFieldByName(name);
}

void PrintRubric(const v1::Rubric& rubric, const Speech& say) {
  PrintLine(say("An attempt begins with 100 points. These rules are the trainer's own.",
                "Een poging begint met 100 punten. Deze regels zijn van de trainer zelf."));
  std::vector<Lines> rows;
  for (const RubricNumber& number : RubricNumbers()) {
    const std::uint32_t value =
        v1::Rubric::GetReflection()->GetUInt32(rubric, RubricField(number.field));
    rows.push_back({StyledText(number.option), StyledText(std::to_string(value), Style::kBold),
                    StyledText(say(number.english, number.dutch))});
  }
  PrintLines(Tabulate(rows, OutputWidth()));
}

}  // namespace

std::span<const RubricNumber> RubricNumbers() { return kRubricNumbers; }

Result<Exit> ClassResults(const Settings& settings, const ClassTarget& target,
                          const ResultsOptions& options) {
  return ConnectByToken(settings).and_then(
      [&](const auto& server) { return WriteResults(*server, settings, target, options); });
}

Result<Exit> OwnResults(const Settings& settings, const std::string& invitation,
                        const ResultsOptions& options) {
  return ConnectAsTrainee(settings, invitation).and_then([&](const auto& server) {
    return WriteResults(*server, settings, {}, options);
  });
}

Result<Exit> ReviewAttempt(const Settings& settings, const ClassTarget& target,
                           const ReviewOptions& options) {
  const Result<std::unique_ptr<Server>> server = ConnectByToken(settings);
  if (!server) return tl::unexpected(server.error());
  const Result<std::string> exercise = FindAttempt(**server, settings, target, options.attempt);
  if (!exercise) return tl::unexpected(exercise.error());

  auto request = RequestAbout<v1::ReviewAttemptRequest>(settings, target);
  request.set_attempt(*exercise);
  request.mutable_review()->set_kind(ReviewKindOf(options.kind));
  request.mutable_review()->set_text(Join(options.words, " "));
  return (*server)->Call(request).map([say = SpeechOf(settings)](const v1::Attempt& attempt) {
    PrintLine(fmt::format(
        fmt::runtime(say("It is recorded with {} of {}, which stands as {}.",
                         "Het is vastgelegd bij {} van {}; de uitslag is {}.")),
        say(attempt.title()), attempt.day(),
        attempt.passed() ? say("passed", "voldoende") : say("not passed", "onvoldoende")));
    return Exit::kSuccess;
  });
}

Result<Exit> ShowOrSetRubric(const Settings& settings, const ClassTarget& target,
                             const RubricOptions& options) {
  const Result<std::unique_ptr<Server>> server = ConnectByToken(settings);
  if (!server) return tl::unexpected(server.error());
  auto request = RequestAbout<v1::UpdateClassRequest>(settings, target);
  Result<v1::Class> one = (*server)->Call(request);
  if (!one) return tl::unexpected(one.error());

  v1::Rubric& rubric = *request.mutable_rubric();
  rubric = options.reset ? one->usual_rubric() : one->rubric();
  bool changed = options.reset;
  for (const auto& [field, value] : options.changes) {
    if (value) v1::Rubric::GetReflection()->SetUInt32(&rubric, RubricField(field), *value);
    changed |= value.has_value();
  }
  if (changed) one = (*server)->Call(request);
  if (!one) return tl::unexpected(one.error());

  const Speech say = SpeechOf(settings);
  PrintRubric(one->rubric(), say);
  if (changed) {
    PrintLine(say("Marks that have been given stay as they are.",
                  "Uitslagen die al zijn gegeven, blijven zoals ze zijn."));
  }
  return Exit::kSuccess;
}

}  // namespace seinhuis::terminal
