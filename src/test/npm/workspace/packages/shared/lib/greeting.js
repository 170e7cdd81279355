import chalk from "chalk";

export const greeting = chalk.green("Hello");
