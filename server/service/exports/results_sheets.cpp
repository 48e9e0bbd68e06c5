#include "server/service/exports/results_sheets.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <sstream>
#include <utility>

namespace seinhuis::exports {
namespace {

using std::chrono::milliseconds;

struct Heading {
  std::string_view csv;
  std::string_view en;
  std::string_view nl;
};

// The columns of `AttemptRow`.
constexpr auto kAttemptHeadings = std::to_array<Heading>({
    {"name", "Trainee", "Cursist"},
    {"removed", "Left the class", "Uit de klas"},
    {"attempt", "Attempt", "Poging"},
    {"date", "Date", "Datum"},
    {"title", "Lesson", "Les"},
    {"examination", "Examination", "Examen"},
    {"passed", "Passed", "Voldoende"},
    {"overruled", "Overruled", "Herzien"},
    {"points", "Points", "Punten"},
    {"pass_mark", "Pass mark", "Punten nodig"},
    {"steps", "Steps", "Stappen"},
    {"steps_right", "Steps right", "Stappen goed"},
    {"dangerous", "Dangerous", "Gevaarlijk"},
    {"faults", "Faults", "Fout"},
    {"untidy", "Untidy", "Slordig"},
    {"hints", "Periods with hints", "Perioden met hints"},
    {"seconds_lost", "Time lost", "Oponthoud"},
    {"trains", "Trains", "Treinen"},
    {"again_from", "Again from", "Opnieuw vanaf"},
    {"reasons", "Why", "Waarom"},
    {"deductions", "Points off", "Aftrek"},
    {"reviews", "Instructor", "Instructeur"},
    {"posts", "Posts", "Posten"},
    {"routes", "Routes", "Rijwegen"},
    {"failures", "Failures", "Storingen"},
    {"exercise", "Exercise", "Oefening"},
});

Cell Number(std::int64_t number) { return number; }

// From "2030-01-31".
Cell Date(const std::string& text) {
  int year = 0;
  unsigned month = 0;
  unsigned day = 0;
  char hyphen = 0;
  std::istringstream(text) >> year >> hyphen >> month >> hyphen >> day;
  const auto date = std::chrono::year(year) / std::chrono::month(month) / std::chrono::day(day);
  return date.ok() ? Cell(date) : Cell(text);
}

template <typename Items, typename Describe>
Cell Listed(const Items& items, const Describe& describe) {
  std::string text;
  for (const auto& item : items) text += (text.empty() ? "" : "; ") + describe(item);
  return text;
}

std::vector<Cell> AttemptRow(const v1::TraineeResults& trainee, int index, const Wording& say) {
  const v1::Attempt& attempt = trainee.attempts(index);
  const v1::Mark& mark = attempt.mark();
  return {
      trainee.name(),
      trainee.removed(),
      Number(index + 1),
      Date(attempt.day()),
      say(attempt.title()),
      attempt.examination(),
      attempt.passed(),
      attempt.overruled(),
      Number(mark.points()),
      Number(mark.rubric().pass_mark()),
      Number(mark.steps()),
      Number(mark.steps_right()),
      Number(mark.dangerous()),
      Number(mark.faults()),
      Number(mark.untidy()),
      Number(mark.hints()),
      milliseconds(mark.lost_ms()),
      Number(mark.trains()),
      attempt.has_from_time_ms() ? Cell(ClockTime{milliseconds(attempt.from_time_ms())}) : Cell(),
      Listed(mark.reasons(), say),
      Listed(mark.deductions(), say),
      Listed(attempt.reviews(), [&](const v1::Review& review) { return say.Review(review); }),
      Listed(attempt.posts(), [&](const v1::WorkedPost& post) { return say(post.title()); }),
      Listed(attempt.routes(), say),
      Listed(attempt.failures(), say),
      attempt.exercise(),
  };
}

// One that passed is better than any that did not. The later wins a tie.
const v1::Attempt* BestAttempt(const v1::TraineeResults& trainee,
                               const v1::Results::Lesson& lesson) {
  const auto merit = [](const v1::Attempt& one) {
    return std::pair(one.passed(), one.mark().points());
  };
  const v1::Attempt* best = nullptr;
  for (const v1::Attempt& attempt : trainee.attempts()) {
    if (attempt.lesson() != lesson.name() || attempt.examination() != lesson.examination())
      continue;
    if (best == nullptr || merit(attempt) >= merit(*best)) best = &attempt;
  }
  return best;
}

Sheet OverviewSheet(const v1::Results& results, const Wording& say) {
  Sheet sheet{say("Overview", "Overzicht"),
              {say("Trainee", "Cursist"), say("Attempts", "Pogingen"),
               say("Lessons passed", "Lessen gehaald")}};
  constexpr std::size_t kPassedColumn = 2;
  for (const v1::Results::Lesson& lesson : results.lessons()) {
    const std::string title = say.Lesson(lesson.title(), lesson.examination());
    sheet.headings.insert(sheet.headings.end(), {title, title + say(": points", ": punten")});
  }
  for (const v1::TraineeResults& trainee : results.trainees()) {
    std::vector<Cell> row = {trainee.name(), Number(trainee.attempts_size()), Cell()};
    int passed = 0;
    for (const v1::Results::Lesson& lesson : results.lessons()) {
      const v1::Attempt* best = BestAttempt(trainee, lesson);
      if (best == nullptr) {
        row.resize(row.size() + 2);
        continue;
      }
      row.insert(row.end(), {say.Verdict(best->passed()), Number(best->mark().points())});
      if (best->passed()) ++passed;
    }
    row[kPassedColumn] = Number(passed);
    sheet.rows.push_back(std::move(row));
  }
  return sheet;
}

Sheet AttemptsSheet(const v1::Results& results, const Wording& say) {
  Sheet sheet{say("Attempts", "Pogingen")};
  for (const Heading& heading : kAttemptHeadings) {
    sheet.headings.push_back(say(heading.en, heading.nl));
  }
  for (const v1::TraineeResults& trainee : results.trainees()) {
    for (int i = 0; i < trainee.attempts_size(); ++i) {
      sheet.rows.push_back(AttemptRow(trainee, i, say));
    }
  }
  return sheet;
}

std::string TitleOfPost(const v1::Attempt& attempt, const std::string& post, const Wording& say) {
  const auto worked = std::ranges::find(attempt.posts(), post, &v1::WorkedPost::post);
  return worked == attempt.posts().end() ? post : say(worked->title());
}

Sheet FindingsSheet(const v1::Results& results, const Wording& say) {
  Sheet sheet{say("Findings", "Bevindingen"),
              {say("Trainee", "Cursist"), say("Attempt", "Poging"), say("Date", "Datum"),
               say("Lesson", "Les"), say("Post", "Post"), say("Time", "Tijd"),
               say("Train", "Trein"), say("Weight", "Ernst"), say("Kind", "Soort"),
               say("What happened", "Wat er gebeurde"), say("Rule", "Regel")}};
  for (const v1::TraineeResults& trainee : results.trainees()) {
    int number = 0;
    for (const v1::Attempt& attempt : trainee.attempts()) {
      ++number;
      for (const v1::Mistake& mistake : attempt.mistakes()) {
        sheet.rows.push_back({trainee.name(), Number(number), Date(attempt.day()),
                              say.Lesson(attempt.title(), attempt.examination()),
                              TitleOfPost(attempt, mistake.post(), say),
                              ClockTime{milliseconds(mistake.time_ms())}, mistake.train(),
                              say.Weight(mistake), say(mistake.label()), say(mistake.what()),
                              say(mistake.rule())});
      }
    }
  }
  return sheet;
}

Sheet CommonestSheet(const v1::Results& results, const Wording& say) {
  Sheet sheet{say("Commonest mistakes", "Meest gemaakte fouten"),
              {say("Kind", "Soort"), say("Trainees", "Cursisten"), say("Attempts", "Pogingen"),
               say("Times", "Keren"), say("Rule", "Regel"), say("Last time", "Laatste keer")}};
  for (const v1::CommonMistake& common : results.commonest()) {
    sheet.rows.push_back({say(common.latest().label()), Number(common.trainees()),
                          Number(common.attempts()), Number(common.times()),
                          say(common.latest().rule()), say(common.latest().what())});
  }
  return sheet;
}

Sheet NotesSheet(const v1::Results& results, const Wording& say) {
  return {say("Notes", "Toelichting"),
          {say("Results: ", "Resultaten: ") + results.class_name()},
          {{say.MarksAreOurOwn()},
           {say("The overview gives each trainee's best attempt at a lesson.",
                "Het overzicht geeft van elke cursist de beste poging per les.")},
           {say("Of an attempt with very many findings, only the worst are listed.",
                "Van een poging met erg veel bevindingen staan alleen de ernstigste vermeld.")}}};
}

}  // namespace

Sheet ResultsForCsv(const v1::Results& results, const Wording& say) {
  Sheet sheet;
  for (const Heading& heading : kAttemptHeadings) sheet.headings.emplace_back(heading.csv);
  // Scripts also get what the commands take.
  sheet.headings.insert(sheet.headings.end(), {"lesson", "trainee"});
  for (const v1::TraineeResults& trainee : results.trainees()) {
    const auto add = [&](std::vector<Cell> row, const std::string& lesson) {
      row.resize(kAttemptHeadings.size());
      row.insert(row.end(), {lesson, trainee.trainee()});
      sheet.rows.push_back(std::move(row));
    };
    if (trainee.attempts().empty()) add({trainee.name(), trainee.removed()}, "");
    for (int i = 0; i < trainee.attempts_size(); ++i) {
      add(AttemptRow(trainee, i, say), trainee.attempts(i).lesson());
    }
  }
  return sheet;
}

std::vector<Sheet> ResultsForWorkbook(const v1::Results& results, const Wording& say) {
  std::vector<Sheet> sheets;
  sheets.push_back(OverviewSheet(results, say));
  sheets.push_back(AttemptsSheet(results, say));
  sheets.push_back(FindingsSheet(results, say));
  if (!results.commonest().empty()) sheets.push_back(CommonestSheet(results, say));
  sheets.push_back(NotesSheet(results, say));
  return sheets;
}

}  // namespace seinhuis::exports
