#pragma once

#include <string>

// Where the program's data is: in share/seinhuis beside the folder that holds the program.
namespace seinhuis {

[[nodiscard]] std::string BundledStations();
[[nodiscard]] std::string PanelFolder();

// In the user's state folder, or without one in the current folder.
[[nodiscard]] std::string DefaultDatabase();

// The client as this user would call it: by name if that finds it, and otherwise by its path.
[[nodiscard]] std::string ClientCommand();

}  // namespace seinhuis
