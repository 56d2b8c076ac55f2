package io.lotwheel.sheets.source;

import io.lotwheel.kernel.Coded;

/** What separates the cells of a text file, with the likelier ones first where several fit equally well. */
public enum Delimiter implements Coded {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    PIPE('|');

    private final char symbol;

    Delimiter(char symbol) {
        this.symbol = symbol;
    }

    char symbol() {
        return symbol;
    }
}
