#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "proto/common/text/clock.h"
#include "server/training/debrief/debrief.h"
#include "server/training/debrief/fold.h"
#include "server/training/debrief/markup.h"
#include "server/training/debrief/summary.h"
#include "server/training/debrief/wording.h"

namespace seinhuis::debrief {
namespace {

// Nothing depends on colour alone, for the sake of office printers.
constexpr std::string_view kStyleSheet = R"css(
@page { size: A4; margin: 16mm }
html { color: #1d2321; background: #fff; font: 15px/1.45 system-ui, sans-serif }
body { max-width: 62rem; margin: 2rem auto; padding: 0 1rem }
h1 { font: 700 1.8rem/1.2 Georgia, serif; margin: 0 0 1rem; padding-bottom: .5rem;
     border-bottom: 3px double }
h2 { font: 700 1.25rem/1.3 Georgia, serif; margin: 2rem 0 .6rem; break-after: avoid }
a { color: inherit }
dl { display: grid; grid-template-columns: 12.5rem 1fr; gap: .1rem 1rem; margin: 0 }
dt, th, figcaption, .key, .rule { color: #525c58 }
dd { grid-column: 2; margin: 0; overflow-wrap: anywhere }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th { font-size: .85rem; font-weight: 600; border-bottom: 1px solid #1d2321 }
th, td { padding: .3rem .8rem .3rem 0; text-align: left; vertical-align: top }
td { border-bottom: 1px solid #d5dad7 }
tr, figure, section.clean { break-inside: avoid }
.findings td:nth-child(-n+3) { white-space: nowrap; width: 1% }
.rule { width: 24% }
.weight th { padding-top: .9rem; color: #1d2321; font-size: 1rem; font-weight: 700;
             break-after: avoid }
.weight.grave th, td.grave, .warning { color: #a3170f; font-weight: 700 }
.repeats { display: block; font-weight: 600 }
.notes { margin-top: 1rem; color: #525c58; break-inside: avoid }
.notes p { margin: 0; font-style: italic }
.notes ul { margin: .2rem 0; padding-left: 1.2rem }
.verdict { font-weight: 600; margin: .6rem 0; break-after: avoid }
.key { font-size: .85rem; margin: 0; break-after: avoid }
figure { margin: 1rem 0 }
figure > svg { width: 100%; font-size: 12px }
.frame { fill: none; stroke: #1d2321 }
.grid { stroke: #dde1df }
.box { stroke: #8d9692; stroke-dasharray: 2 3 }
.time { text-anchor: middle }
.place { text-anchor: end }
.place tspan { font-weight: 700 }
.shut { stroke: #e3a92b; stroke-width: 7 }
.up { color: #17406e }
.down { color: #1f6b43 }
polyline { fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linejoin: round }
g text { fill: currentColor; text-anchor: middle; font-weight: 600 }
.mark { fill: transparent; stroke: #a3170f; stroke-width: 1.5 }
.mark.grave { fill: #a3170f }
@media screen and (max-width: 40rem) {
  dl { grid-template-columns: 7rem 1fr }
  .findings { font-size: .85rem }
  .findings td:nth-child(3) { white-space: normal }
}
@media print {
  html { font-size: 9.5pt }
  body { max-width: none; margin: 0; padding: 0 }
  a { text-decoration: none }
  section.sheet { break-before: page }
}
)css";

std::string FactList(const std::vector<Wording::Fact>& facts) {
  std::string html = "<dl>\n";
  for (const auto& [label, value] : facts) {
    if (!label.empty()) html += fmt::format("<dt>{}</dt>", Escape(label));
    html += fmt::format("<dd>{}</dd>\n", EscapeAndIsolate(value));
  }
  return html + "</dl>\n";
}

std::string WorstCell(const Operator& one, const Wording& say) {
  if (one.findings.empty()) return "<td></td>";
  const Finding::Weight worst = WeightOf(*std::ranges::min_element(one.findings, {}, WeightOf));
  return fmt::format("<td{}>{}</td>", worst == Finding::Weight::kDangerous ? " class='grave'" : "",
                     say.Label(worst));
}

std::string Overview(const Debrief& debrief, const Wording& say) {
  if (debrief.operators.empty()) {
    return fmt::format("<p>{}</p>\n", say("Nobody has acted yet.", "Er is nog niets bediend."));
  }
  std::string html = fmt::format(
      "<h2>{}</h2>\n<table>\n<thead><tr><th>{}</th><th>{}</th><th>{}</th></tr></thead>\n",
      say("Overview", "Overzicht"), say("Operator", "Bediener"), say("Worst", "Ernstigste"),
      say("Findings", "Bevindingen"));
  for (std::size_t i = 0; i < debrief.operators.size(); ++i) {
    const Operator& one = debrief.operators[i];
    html += fmt::format("<tr><td><a href='#operator-{}'>{}</a></td>{}<td>{}</td></tr>\n", i + 1,
                        EscapeAndIsolate(say.Heading(one)), WorstCell(one, say),
                        Escape(say.Verdict(one)));
  }
  return html + "</table>\n";
}

std::string GraphSection(const Debrief& debrief, const Wording& say) {
  const std::string figures = DrawGraphs(debrief, say);
  if (figures.empty()) return "";
  std::string key = say(
      "Each line is the head of a train, against the kilometres of the posts. A bar is a road that "
      "is shut. A diamond is a finding at that post; a filled one is dangerous.",
      "Elke lijn is de kop van een trein, langs de kilometers van de posten. Een balk is een "
      "afgesloten weg. Een ruit is een bevinding op die post; een gevulde is gevaarlijk.");
  if (debrief.end - debrief.start > Graph::kLongest) {
    key += say(" Only the first 24 hours are drawn.", " Alleen de eerste 24 uur zijn getekend.");
  }
  return fmt::format("<h2>{}</h2>\n<p class='key'>{}</p>\n{}",
                     say("Time and distance", "Tijd en weg"), key, figures);
}

std::string FindingTable(const Operator& one, const Wording& say) {
  if (one.findings.empty()) return "";
  std::string html = fmt::format(
      "<table class='findings'>\n<thead><tr><th>{}</th><th>Record</th><th>{}</th><th>{}</th>"
      "<th>{}</th></tr></thead>\n",
      say("Time", "Tijd"), say("Kind", "Soort"), say("What happened", "Wat er gebeurde"),
      say("Rule", "Regel"));
  std::optional<Finding::Weight> weight;
  for (const Repeats& repeats : Fold(one.findings)) {
    const Finding& finding = repeats.first();
    if (weight != WeightOf(finding)) {
      weight = WeightOf(finding);
      html +=
          fmt::format("<tr class='weight{}'><th colspan='5'>{}</th></tr>\n",
                      weight == Finding::Weight::kDangerous ? " grave" : "", say.Label(*weight));
    }
    std::string what = EscapeAndIsolate(say(finding.what));
    if (repeats.all.size() > 1) {
      what += fmt::format(" <span class='repeats'>{}</span>", Escape(say.Describe(repeats)));
    }
    html += fmt::format(
        "<tr><td>{}</td><td>{}</td><td>{}</td><td>{}</td><td class='rule'>{}</td></tr>\n",
        FormatClock(finding.record.time), finding.record.seq, say.Label(finding.type), what,
        EscapeAndIsolate(say(finding.rule)));
  }
  return html + "</table>\n";
}

std::string NoteList(const Operator& one, const Wording& say) {
  if (one.note_count == 0) return "";
  std::string html = fmt::format("<div class='notes'>\n<p>{}</p>\n<ul>\n", say.NotesHeading());
  for (const std::string& note : say.Notes(one)) {
    html += fmt::format("<li>{}</li>\n", EscapeAndIsolate(note));
  }
  return html + "</ul>\n</div>\n";
}

}  // namespace

std::string RenderHtml(const Debrief& debrief, Language language) {
  const Wording say(language);
  std::string html = fmt::format(
      "<!DOCTYPE html>\n<html lang='{0}'>\n<head>\n<meta charset='utf-8'>\n"
      "<meta name='viewport' content='width=device-width, initial-scale=1'>\n"
      "<title>{1}</title>\n<style>{2}</style>\n</head>\n<body>\n<h1>{1}</h1>\n",
      say("en", "nl"), Escape(say.Title(debrief)), kStyleSheet);
  html += FactList(Summary(debrief, say));
  if (const std::string warning = say.Warning(debrief); !warning.empty()) {
    html += fmt::format("<p class='warning'>{}</p>\n", Escape(warning));
  }
  html += Overview(debrief, say) + GraphSection(debrief, say);
  for (std::size_t i = 0; i < debrief.operators.size(); ++i) {
    const Operator& one = debrief.operators[i];
    // A trainee with findings gets a sheet to take home.
    html += fmt::format(
        "<section id='operator-{}' class='{}'>\n<h2>{}</h2>\n{}<p class='verdict'>{}</p>\n{}{}"
        "</section>\n",
        i + 1, one.findings.empty() ? "clean" : "sheet", EscapeAndIsolate(say.Heading(one)),
        FactList(say.Measures(one)), Escape(say.Verdict(one)), FindingTable(one, say),
        NoteList(one, say));
  }
  return html + "</body>\n</html>\n";
}

}  // namespace seinhuis::debrief
