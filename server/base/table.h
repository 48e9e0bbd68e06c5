#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace seinhuis {

// A vector that is indexed by one kind of id (an enum class) and by nothing else.
template <typename Id, typename Row>
class Table {
 public:
  Table() = default;
  explicit Table(std::size_t size, const Row& row = Row()) : rows_(size, row) {}

  Id Add(Row row) {
    rows_.push_back(std::move(row));
    return static_cast<Id>(rows_.size() - 1);
  }

  Row& operator[](Id id) { return rows_[static_cast<std::size_t>(id)]; }
  const Row& operator[](Id id) const { return rows_[static_cast<std::size_t>(id)]; }

  // Every id in order, for a range-based `for`.
  class Ids {
   public:
    struct Iterator {
      std::size_t index;
      Id operator*() const { return static_cast<Id>(index); }
      void operator++() { ++index; }
      bool operator==(const Iterator&) const = default;
    };
    explicit Ids(std::size_t size) : size_(size) {}
    [[nodiscard]] Iterator begin() const { return {0}; }
    [[nodiscard]] Iterator end() const { return {size_}; }

   private:
    std::size_t size_;
  };
  [[nodiscard]] Ids ids() const { return Ids(rows_.size()); }

  [[nodiscard]] std::size_t size() const { return rows_.size(); }
  [[nodiscard]] bool empty() const { return rows_.empty(); }
  [[nodiscard]] auto begin() const { return rows_.begin(); }
  [[nodiscard]] auto end() const { return rows_.end(); }
  auto begin() { return rows_.begin(); }
  auto end() { return rows_.end(); }

  bool operator==(const Table&) const = default;

 private:
  std::vector<Row> rows_;
};

}  // namespace seinhuis
