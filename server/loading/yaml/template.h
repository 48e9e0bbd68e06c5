#pragma once

#include <vector>

#include "server/loading/yaml/node.h"

namespace seinhuis::yaml {

// A template is a map of sections, beside `format`, `about`, `parameters` (name: what it is) and
// `optional` (name: default, which may use earlier parameters).
//
// `$name` stands for an argument, in keys and values. Alone it becomes the argument itself, and a
// list is spliced into a list. Within text a list is joined by commas ("-" if empty) and an
// {en, nl} pair gives the language of the text that it stands in. Whatever mentions a parameter
// without a value is left out, as far as the nearest list item or entry of a section; an optional
// argument that is given, and then counts nowhere, is a mistake.
//
// Returns the sections. They report mistakes at `arguments`, a map.
[[nodiscard]] Node Instantiate(const Node& definition, const Node& arguments);

// The arguments of each instance that `use` asks for: its keys apart from `kind` and `each`; or,
// for every entry of `each`, those with the entry's own laid over them, and its key as `id`.
[[nodiscard]] std::vector<Node> InstancesOf(const Node& use);

}  // namespace seinhuis::yaml
