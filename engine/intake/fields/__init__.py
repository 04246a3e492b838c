"""From labelled values to data sheets, test packages and catalogues."""
