-- What users said about the columns of a line's files, as JSON, for the next import of the same table.
create table import_mapping (
    line_id bigint not null references production_line,
    kind    text not null,
    content text not null,
    primary key (line_id, kind)
);
