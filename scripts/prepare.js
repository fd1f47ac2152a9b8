// npm runs this before it packs Spotbeam or installs it from a git URL.
import { preparePackage } from "./setup.js";

preparePackage();
