-- The trigger function of every table that is only ever added to.
create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% is append-only: % is not allowed', tg_table_name, tg_op
        using errcode = 'integrity_constraint_violation';
end
$$;

create table audit_event (
    id             bigint primary key check (id > 0),
    at             timestamptz not null,
    actor          text not null,
    action         text not null,
    summary        text not null,
    line_id        bigint,
    subject_id     bigint,
    reason         text,
    old_value      text,
    new_value      text,
    sealed_columns text,
    sealed_row     bigint,
    sealed_hash    text,
    hash           text not null
);

create index audit_event_by_time on audit_event (at, id);
create index audit_event_by_line on audit_event (line_id, id);
create index audit_event_by_actor on audit_event (actor, id);
create index audit_event_by_action on audit_event (action, id);
create index audit_event_by_kind on audit_event (split_part(action, '.', 1), id);
create index audit_event_by_subject on audit_event (subject_id, id);
create index audit_event_by_seal on audit_event (sealed_columns, id) where sealed_columns is not null;

create trigger audit_event_append_only before update or delete or truncate on audit_event
    for each statement execute function refuse_change();
