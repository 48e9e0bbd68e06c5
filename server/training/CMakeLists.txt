seinhuis_add_folders()
