#include "server/service/access/codes.h"

#include <fmt/format.h>
#include <openssl/crypto.h>
#include <openssl/hmac.h>
#include <openssl/rand.h>

#include <cctype>
#include <cstdlib>
#include <span>
#include <vector>

namespace seinhuis::access {
namespace {

constexpr std::string_view kAlphabet = "0123456789abcdefghjkmnpqrstvwxyz";
constexpr std::size_t kGroupLetters = 4;

std::string Spell(std::span<const std::uint8_t> bytes) {
  std::string word;
  for (const std::uint8_t byte : bytes) word += kAlphabet[byte % kAlphabet.size()];
  return word;
}

std::string Hyphenate(std::string_view letters) {
  std::string code;
  for (std::size_t at = 0; at < letters.size(); at += kGroupLetters) {
    if (at > 0) code += '-';
    code += letters.substr(at, kGroupLetters);
  }
  return code;
}

}  // namespace

std::string DeriveCode(const Key& key, std::string_view scope, std::string_view holder,
                       std::uint32_t revocations, std::size_t letters) {
  const std::string subject = fmt::format("{}\n{}\n{}", scope, holder, revocations);
  std::array<std::uint8_t, EVP_MAX_MD_SIZE> digest{};
  if (HMAC(EVP_sha256(), key.data(), static_cast<int>(key.size()),
           reinterpret_cast<const std::uint8_t*>(subject.data()), subject.size(), digest.data(),
           nullptr) == nullptr) {
    std::abort();  // A code of zeros would let anybody in.
  }
  return Hyphenate(Spell(std::span(digest).first(letters)));
}

std::optional<std::string> RespellCode(std::string_view typed, std::size_t length) {
  std::string letters;
  for (const unsigned char key : typed) {
    if (key == '-' || key == ' ') continue;
    char letter = static_cast<char>(std::tolower(key));
    if (letter == 'o') letter = '0';
    if (letter == 'i' || letter == 'l') letter = '1';
    if (letters.size() == length || kAlphabet.find(letter) == std::string_view::npos) {
      return std::nullopt;
    }
    letters += letter;
  }
  if (letters.size() != length) return std::nullopt;
  return Hyphenate(letters);
}

std::string RandomWord(std::size_t letters) {
  std::vector<std::uint8_t> bytes(letters);
  if (RAND_bytes(bytes.data(), static_cast<int>(letters)) != 1) std::abort();  // Likewise.
  return Spell(bytes);
}

std::uint64_t RandomNumber() {
  constexpr std::uint64_t kHighestBit = std::uint64_t{1} << 52;
  std::uint64_t bits = 0;
  if (RAND_bytes(reinterpret_cast<unsigned char*>(&bits), sizeof bits) != 1) std::abort();
  return kHighestBit | bits % kHighestBit;
}

bool SameSecret(std::string_view a, std::string_view b) {
  return a.size() == b.size() && CRYPTO_memcmp(a.data(), b.data(), a.size()) == 0;
}

}  // namespace seinhuis::access
