-- What was in stock at a moment, and how the machine stood. A line's counts are entered in the order of their times.
create table stock_count (
    id         bigint generated always as identity primary key,
    line_id    bigint not null,
    revision   integer not null,
    counted_at timestamptz not null,
    set_up_for text not null,
    down_days  double precision not null check (down_days >= 0),
    figures    text not null,
    note       text,
    created_at timestamptz not null,
    created_by text not null,
    foreign key (line_id, revision) references line_revision (line_id, number)
);

create index stock_count_by_line on stock_count (line_id, id);

create trigger stock_count_append_only before update or delete or truncate on stock_count
    for each statement execute function refuse_change();

alter table plan add foreign key (stock_count_id) references stock_count;

-- Where a count lies in the feasible region. It is derived, and worked out again when what it rests on changes.
create table stock_standing (
    count_id      bigint primary key references stock_count,
    revision      integer not null,
    plan_id       bigint references plan,
    rule_set      integer not null,
    position      text not null check (position in ('INSIDE', 'NEAR_EDGE', 'OUTSIDE', 'UNDECIDED', 'RECOUNT')),
    absorbs_hours double precision,
    sentence      text not null
);
