// Registers every catalog, which is needed to format a message that was created in another thread or read from a file.
// The catalogs that only the command uses are left to its own imports.
import.meta.glob(["./catalogs/**/*.ts", "!./catalogs/{cli,help}.ts"], { eager: true });
