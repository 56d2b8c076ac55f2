-- One row for each version of the rules; the id is the version. Thresholds and files are JSON.
create table rule_set (
    id         bigint primary key check (id > 0),
    thresholds text not null,
    files      text not null,
    created_at timestamptz not null,
    created_by text not null,
    reason     text not null
);

create trigger rule_set_append_only before update or delete or truncate on rule_set
    for each statement execute function refuse_change();
