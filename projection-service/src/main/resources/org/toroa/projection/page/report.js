// The script of report.html. ReportAssets.java joins it to the modules that it imports, in one scope: so they import
// by plain names only, and no two of them declare the same name.
import { showFigures } from "./chart/figure.js";

document.querySelectorAll("main").forEach(showFigures);
