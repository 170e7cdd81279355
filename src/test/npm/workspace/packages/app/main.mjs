import "@babel/core";
import "express";
import "preact/hooks";
import "remark-parse";
import "shared/greeting";
