#include "db/sqlite/log_file.h"

#include <fcntl.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <vector>

#include "db/sqlite/file.h"

namespace seinhuis::db {
namespace {

using Bytes = std::span<const std::uint8_t>;
using Checksum = std::array<std::uint32_t, 2>;

constexpr std::uint32_t kLogMagic = 0x377F0682;  // Plus 1 if the checksums are big-endian.
constexpr std::size_t kLogHeaderBytes = 32;
constexpr std::size_t kFrameHeaderBytes = 24;
constexpr std::size_t kIndexHeaderBytes = 48;
constexpr std::uint32_t kUsualPageBytes = 4096;

using LogHeader = std::array<std::uint8_t, kLogHeaderBytes>;

std::uint32_t WordAt(Bytes bytes, std::size_t offset, std::endian order = std::endian::big) {
  std::uint32_t word = 0;
  std::memcpy(&word, &bytes[offset], sizeof word);
  return order == std::endian::native ? word : __builtin_bswap32(word);
}

Checksum PairAt(Bytes bytes, std::size_t offset, std::endian order = std::endian::big) {
  return {WordAt(bytes, offset, order), WordAt(bytes, offset + 4, order)};
}

Checksum Extend(Checksum sum, Bytes bytes, std::endian order) {
  for (std::size_t at = 0; at < bytes.size(); at += 8) {
    sum[0] += WordAt(bytes, at, order) + sum[1];
    sum[1] += WordAt(bytes, at + 4, order) + sum[0];
  }
  return sum;
}

Result<bool> HoldsOnlyZeros(const File& file) {
  std::vector<std::uint8_t> block(std::size_t{1} << 16);
  const std::vector<std::uint8_t> zeros = block;
  for (std::int64_t at = 0; at < file.size(); at += std::ssize(block)) {
    if (const auto read = file.Read(at, block); !read) return tl::unexpected(read.error());
    if (block != zeros) return false;
  }
  return true;
}

// Each frame's checksum goes on from the one before, so frames beyond a break can be checked too.
Result<LogScan> ScanFrames(const File& file, Bytes header, std::endian order,
                           std::uint32_t page_bytes) {
  LogScan scan{
      .header = LogScan::Header::kSound, .salts = PairAt(header, 16), .page_bytes = page_bytes};
  std::vector<std::uint8_t> buffer(kFrameHeaderBytes + scan.page_bytes);
  const Bytes frame = buffer;
  std::vector<std::pair<std::uint32_t, std::int64_t>> uncommitted;
  Checksum before = PairAt(header, 24);
  bool broken = false;
  bool after_dropped_commit = false;
  for (std::int64_t at = kLogHeaderBytes;; at += std::ssize(frame)) {
    const auto read = file.Read(at, buffer);
    if (!read) return tl::unexpected(read.error());
    if (*read < frame.size()) {
      const bool was_begun = *read >= kFrameHeaderBytes && PairAt(frame, 8) == scan.salts;
      if (was_begun && !broken) scan.cut_at = at + static_cast<std::int64_t>(*read);
      return scan;
    }

    const bool follows = PairAt(frame, 8) == scan.salts &&
                         Extend(Extend(before, frame.first(8), order),
                                frame.subspan(kFrameHeaderBytes), order) == PairAt(frame, 16);
    const std::uint32_t pages_after_commit = WordAt(frame, 4);
    before = PairAt(frame, 16);
    broken = broken || !follows;
    if (follows && after_dropped_commit) ++scan.dropped_commits;
    after_dropped_commit = broken && pages_after_commit != 0;
    if (!follows) continue;
    uncommitted.emplace_back(WordAt(frame, 0), at + kFrameHeaderBytes);
    if (pages_after_commit == 0) continue;
    for (const auto& [page, offset] : uncommitted) scan.sound_pages[page] = offset;
    if (!broken) {
      scan.frames += std::ssize(uncommitted);
      scan.bytes = at + std::ssize(frame);
      for (const auto& [page, offset] : uncommitted) scan.pages[page] = offset;
      scan.database_pages = pages_after_commit;
    }
    uncommitted.clear();
  }
}

// SQLite takes nothing of such a log. Its frames are read as SQLite writes them by default, with
// the salts of the second, since the damage may reach into the first.
Result<LogScan> ScanBeyondDamagedHeader(const File& file, LogHeader header) {
  constexpr std::int64_t kSecondFrame = kLogHeaderBytes + kFrameHeaderBytes + kUsualPageBytes;
  return file.Read(kSecondFrame + 8, std::span(header).subspan(16, 8))
      .and_then([&](std::size_t) {
        return ScanFrames(file, header, std::endian::native, kUsualPageBytes);
      })
      .map([](LogScan scan) {
        return LogScan{.header = LogScan::Header::kDamaged,
                       .page_bytes = scan.page_bytes,
                       .sound_pages = std::move(scan.sound_pages)};
      });
}

}  // namespace

Result<LogScan> ScanLog(const std::string& database) {
  const Result<File> file = File::Open(database + "-wal", O_RDONLY);
  if (!file && file.error().failure == Failure::kNotFound) return LogScan{};
  if (!file) return tl::unexpected(file.error());
  LogHeader header{};
  if (const auto read = file->Read(0, header); !read) return tl::unexpected(read.error());

  const std::uint32_t magic = WordAt(header, 0);
  const std::uint32_t page_bytes = WordAt(header, 8);
  const std::endian order = magic == kLogMagic ? std::endian::little : std::endian::big;
  if ((magic & ~1U) == kLogMagic && std::has_single_bit(page_bytes) && page_bytes >= 512 &&
      page_bytes <= 65536 && Extend({}, Bytes(header).first(24), order) == PairAt(header, 24)) {
    return ScanFrames(*file, header, order, page_bytes);
  }
  return HoldsOnlyZeros(*file).and_then([&](bool padding) {
    return padding ? Result<LogScan>(LogScan{}) : ScanBeyondDamagedHeader(*file, header);
  });
}

std::optional<LogIndex> ReadLogIndex(const std::string& database) {
  // The header is there twice, and the checkpoint's progress follows it.
  std::array<std::uint8_t, 2 * kIndexHeaderBytes + 4> buffer{};
  const auto read = File::Open(database + "-shm", O_RDONLY).and_then([&](const File& file) {
    return file.Read(0, buffer);
  });
  if (read != buffer.size()) return std::nullopt;
  const Bytes index = buffer;
  constexpr std::endian kOrder = std::endian::native;
  const bool is_initialised = index[12] != 0;
  if (!is_initialised || Extend({}, index.first(40), kOrder) != PairAt(index, 40, kOrder) ||
      !std::ranges::equal(index.first(kIndexHeaderBytes),
                          index.subspan(kIndexHeaderBytes, kIndexHeaderBytes))) {
    return std::nullopt;
  }
  return LogIndex{.salts = PairAt(index, 32),
                  .frames = WordAt(index, 16, kOrder),
                  .frames_in_database = WordAt(index, 2 * kIndexHeaderBytes, kOrder)};
}

}  // namespace seinhuis::db
