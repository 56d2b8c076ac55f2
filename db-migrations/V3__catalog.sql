create table production_line (
    id       bigint generated always as identity primary key,
    name     text not null,
    currency text
);

create unique index production_line_by_name on production_line (lower(name));

-- All of a line's master data, as JSON. The highest number is the current revision; number 0 is the empty line.
create table line_revision (
    id           bigint generated always as identity primary key,
    line_id      bigint not null references production_line,
    number       integer not null check (number >= 0),
    content      text not null,
    content_hash text not null,
    products     integer not null,
    load         double precision not null,
    created_at   timestamptz not null,
    created_by   text not null,
    reason       text,
    unique (line_id, number)
);

create trigger line_revision_append_only before update or delete or truncate on line_revision
    for each statement execute function refuse_change();
