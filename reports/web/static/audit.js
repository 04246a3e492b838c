import { fileJob } from "./files.js";

fileJob("audit");
