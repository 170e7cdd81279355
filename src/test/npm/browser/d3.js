import * as d3 from "d3";

const scale = d3.scaleLinear([0, 2], [0, 100]);
const circles = d3.select("body").append("svg").selectAll("circle").data([0, 1, 2]).join("circle").attr("cx", scale);
export default circles.nodes().map((circle) => circle.getAttribute("cx")).join(" ");
