#include "client/terminal/display/news.h"

#include <fmt/core.h>

namespace seinhuis::terminal {
namespace {

using language::Overloaded;

std::string Content(const v1::PostMessage& message, const Speech& say) {
  if (message.kind() == v1::PostMessage::KIND_BELL) {
    return say("wekker rings", "wekker luidt") +
           (message.code().empty() ? "" : " " + message.code());
  }
  if (message.kind() == v1::PostMessage::KIND_PHONE) {
    return fmt::format("{} \"{}\"", say("phone", "telefoon"), say(message.text()));
  }
  return message.text().en().empty() ? message.meaning() : say(message.text());
}

}  // namespace

StyledText DescribeMessage(const Viewing& viewing, const v1::PostMessage& message) {
  std::string parties(viewing.Name(message.from()));
  if (parties.empty()) parties = viewing.say("instructor", "instructeur");
  if (!message.to().empty()) parties.append(" → ").append(viewing.Name(message.to()));
  const bool incoming = !viewing.post.empty() && message.from() != viewing.post;
  const bool names_them = message.kind() == v1::PostMessage::KIND_BLOCK;
  return StyledText((names_them ? "" : parties + ": ") + Content(message, viewing.say),
                    incoming ? Style::kYellow : Style::kPlain);
}

StyledText DescribeNews(const Viewing& viewing, const News& news) {
  const Speech& say = viewing.say;
  return std::visit(
      Overloaded{
          [&](const v1::PostMessage& message) { return DescribeMessage(viewing, message); },
          [&](const v1::Incident& incident) {
            return StyledText("INCIDENT: " + say(incident.text()), Style::kAlarm);
          },
          [&](const v1::Notice& notice) { return StyledText(say(notice.text()), Style::kBold); },
          [&](const BellNews& ringing) {
            const v1::Element& bell = ringing.bell;
            const std::string where =
                bell.post() == viewing.post ? "" : fmt::format("{}: ", viewing.Name(bell.post()));
            return StyledText(
                fmt::format("{}{} {} {}", where, bell.kind(), bell.id(), say("rings", "luidt")),
                Style::kYellow);
          },
          [&](const LinkNews& link) {
            return link.up ? StyledText(say("link restored", "verbinding hersteld"), Style::kGreen)
                           : StyledText(say("link lost; reconnecting",
                                            "verbinding verbroken; bezig met herstellen"),
                                        Style::kAlarm);
          },
      },
      news.what);
}

bool CallsForAttention(const Viewing& viewing, const News& news) {
  if (!news.fresh) return false;
  return std::visit(
      Overloaded{
          [&](const v1::PostMessage& message) {
            const bool for_us = message.to() == viewing.post || message.from().empty();
            return !viewing.post.empty() && for_us && message.kind() != v1::PostMessage::KIND_BLOCK;
          },
          [&](const BellNews& ringing) { return ringing.bell.post() == viewing.post; },
          [](const LinkNews& link) { return !link.up; },
          [](const auto&) { return true; },
      },
      news.what);
}

}  // namespace seinhuis::terminal
