export { computeFeederLink } from "../../engine/api/compute.js";
