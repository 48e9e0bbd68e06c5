#include "db/sqlite/database_file.h"

#include <algorithm>
#include <array>
#include <bit>
#include <string_view>
#include <vector>

namespace seinhuis::db {
namespace {

using PageBytes = std::span<std::uint8_t>;

constexpr std::size_t kFileHeaderBytes = 100;
constexpr std::size_t kLargestPage = 65536;
constexpr std::string_view kFileMagic = "SQLite format 3";

// A page of another kind starts with a page's number. Below this many pages, that cannot be taken
// for the type of a b-tree page, which is 2 at least.
constexpr std::int64_t kMostPagesToldApart = std::int64_t{2} << 24;

std::size_t NumberAt(PageBytes page, std::size_t offset, std::size_t length) {
  return BigEndian(page.subspan(offset, length));
}

// Leaves alone what is no b-tree page, or no sound one.
void ZeroBetweenCells(PageBytes page, std::size_t header) {
  const bool is_leaf = page[header] == 10 || page[header] == 13;
  if (!is_leaf && page[header] != 2 && page[header] != 5) return;
  const std::size_t pointers = header + (is_leaf ? 8 : 12);
  const std::size_t gap = pointers + 2 * NumberAt(page, header + 3, 2);
  std::size_t cells = NumberAt(page, header + 5, 2);
  if (cells == 0) cells = kLargestPage;
  if (gap > cells || cells > page.size()) return;

  std::vector<std::pair<std::size_t, std::size_t>> unused = {{gap, cells}};
  for (std::size_t block = NumberAt(page, header + 1, 2); block != 0;
       block = NumberAt(page, block, 2)) {
    if (block < unused.back().second || block + 4 > page.size()) return;
    const std::size_t end = block + NumberAt(page, block + 2, 2);
    if (end < block + 4 || end > page.size()) return;
    unused.emplace_back(block + 4, end);
  }
  for (std::size_t pointer = pointers; pointer < gap; pointer += 2) {
    const std::size_t cell = NumberAt(page, pointer, 2);
    const auto holds_cell = [&](const auto& range) {
      return range.first <= cell && cell < range.second;
    };
    if (std::ranges::any_of(unused, holds_cell)) return;
  }
  for (const auto& [start, end] : unused) std::ranges::fill(page.subspan(start, end - start), 0);
}

struct FreeList {
  std::vector<std::pair<std::int64_t, std::int64_t>> trunks;  // Each with the bytes that it uses.
  std::vector<std::int64_t> leaves;                           // In order.
};

Result<FreeList> ReadFreeList(const File& database, const FileHeader& header) {
  const auto damaged = Fail(Failure::kDamaged, "the database is damaged: its list of free pages");
  const auto exists = [&](std::int64_t page) { return page > 1 && page <= header.pages; };
  FreeList list;
  std::vector<std::uint8_t> page(header.page_bytes);
  for (std::int64_t trunk = header.first_free_trunk; trunk != 0;
       trunk = BigEndian(PageBytes(page).first(4))) {
    if (!exists(trunk) || list.trunks.size() >= header.free_pages) return damaged;
    const auto read = database.Read((trunk - 1) * header.page_bytes, page);
    if (!read) return tl::unexpected(read.error());
    const std::size_t used = 8 + 4 * NumberAt(page, 4, 4);
    if (used > page.size()) return damaged;
    list.trunks.emplace_back(trunk, used);
    for (std::size_t at = 8; at < used; at += 4) list.leaves.emplace_back(NumberAt(page, at, 4));
  }
  std::ranges::sort(list.leaves);
  if (list.trunks.size() + list.leaves.size() != header.free_pages ||
      !std::ranges::all_of(list.leaves, exists)) {
    return damaged;
  }
  return list;
}

}  // namespace

Result<FileHeader> ReadFileHeader(const File& database) {
  std::array<std::uint8_t, kFileHeaderBytes> bytes{};
  if (const auto read = database.Read(0, bytes); !read) return tl::unexpected(read.error());
  const PageBytes header = bytes;
  const std::size_t stated = NumberAt(header, 16, 2);
  const std::size_t page_bytes = stated == 1 ? kLargestPage : stated;
  if (!std::ranges::equal(header.first(kFileMagic.size()), kFileMagic) || page_bytes < 512 ||
      !std::has_single_bit(page_bytes)) {
    return Fail(Failure::kDamaged, "the file is damaged, or is not a Seinhuis database");
  }
  return FileHeader{.page_bytes = static_cast<std::int64_t>(page_bytes),
                    .pages = database.size() / static_cast<std::int64_t>(page_bytes),
                    .uses_log = header[19] == 2,
                    .has_pointer_maps = NumberAt(header, 52, 4) != 0,
                    .first_free_trunk = BigEndian(header.subspan(32, 4)),
                    .free_pages = BigEndian(header.subspan(36, 4))};
}

Result<> ZeroFreePages(const File& database) {
  const Result<FileHeader> header = ReadFileHeader(database);
  if (!header) return tl::unexpected(header.error());
  const Result<FreeList> list = ReadFreeList(database, *header);
  if (!list) return tl::unexpected(list.error());

  const std::int64_t size = header->page_bytes;
  for (const auto& [trunk, used] : list->trunks) {
    if (Result<> done = database.WriteZeros((trunk - 1) * size + used, size - used); !done) {
      return done;
    }
  }
  const std::vector<std::int64_t>& leaves = list->leaves;
  for (std::size_t next = 0; next < leaves.size();) {
    const std::int64_t first = leaves[next];
    std::int64_t run = 0;
    for (; next < leaves.size() && leaves[next] == first + run; ++next) ++run;
    if (Result<> done = database.Discard((first - 1) * size, run * size); !done) return done;
  }
  return database.Sync();
}

Result<bool> ZeroUnusedSpace(const File& database, std::int64_t first, std::int64_t count) {
  const Result<FileHeader> header = ReadFileHeader(database);
  if (!header) return tl::unexpected(header.error());
  if (header->has_pointer_maps || header->pages >= kMostPagesToldApart) {
    return Fail(Failure::kDisk, "the database uses auto_vacuum, or is larger than 128 GB");
  }
  const std::int64_t last = std::min(first + count - 1, header->pages);
  std::vector<std::uint8_t> stored(header->page_bytes);
  std::vector<std::uint8_t> zeroed;
  for (std::int64_t page = first; page <= last; ++page) {
    const std::int64_t offset = (page - 1) * header->page_bytes;
    if (const auto read = database.Read(offset, stored); !read) return tl::unexpected(read.error());
    zeroed = stored;
    ZeroBetweenCells(zeroed, page == 1 ? kFileHeaderBytes : 0);
    if (zeroed == stored) continue;
    if (const auto done = database.Write(offset, zeroed); !done)
      return tl::unexpected(done.error());
  }
  return database.Sync().map([&] { return last < header->pages; });
}

}  // namespace seinhuis::db
