-- The stock from which a schedule started, and the point of its cycle at which the floor entered it. A schedule without
-- a row started at day 0 of its cycle.
create table wheel_start (
    id             bigint primary key references plan,
    stock_count_id bigint not null references stock_count,
    entry_day      double precision not null check (entry_day >= 0),
    set_up_for     text not null,
    down_days      double precision not null check (down_days >= 0),
    stock          text not null
);

-- Dated runs for the coming weeks. An edit adds a list that is derived from this one.
create table run_list (
    id             bigint generated always as identity primary key,
    line_id        bigint not null,
    number         integer not null check (number > 0),
    revision       integer not null,
    plan_id        bigint not null references plan,
    stock_count_id bigint not null references stock_count,
    derived_from   bigint references run_list,
    -- When the count, the plan and the floor's runs behind it were read.
    based_at       timestamptz not null,
    starts_at      timestamptz not null,
    ends_at        timestamptz not null,
    runs           integer not null,
    shortages      integer not null,
    content        text not null,
    created_by     text not null,
    created_at     timestamptz not null,
    unique (line_id, number),
    unique (id, line_id),
    foreign key (line_id, revision) references line_revision (line_id, number)
);

create table run_list_step (
    id       bigint generated always as identity primary key,
    list_id  bigint not null,
    line_id  bigint not null,
    kind     text not null check (kind in ('SUBMITTED', 'RELEASED', 'REJECTED')),
    actor    text not null,
    at       timestamptz not null,
    comment  text,
    route    text not null,
    rule_set bigint not null references rule_set,
    foreign key (list_id, line_id) references run_list (id, line_id),
    unique (list_id, kind),
    check (kind <> 'REJECTED' or comment is not null)
);

create unique index run_list_step_one_decision on run_list_step (list_id) where kind <> 'SUBMITTED';
create index run_list_step_by_line on run_list_step (kind, line_id, at);

create trigger wheel_start_append_only before update or delete or truncate on wheel_start
    for each statement execute function refuse_change();
create trigger run_list_append_only before update or delete or truncate on run_list
    for each statement execute function refuse_change();
create trigger run_list_step_append_only before update or delete or truncate on run_list_step
    for each statement execute function refuse_change();
