import stylelint from "stylelint";

export = stylelint;
