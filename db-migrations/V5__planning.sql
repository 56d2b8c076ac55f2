-- A request to plan a line, with its progress. db-scheduler holds the job that runs it.
create table solve (
    id            bigint generated always as identity primary key,
    line_id       bigint not null,
    revision      integer not null,
    kind          text not null check (kind in ('PLAN', 'COMPARISON')),
    state         text not null check (state in ('QUEUED', 'RUNNING', 'DONE', 'FAILED', 'CANCELLED')),
    request       text not null,
    requested_by  text not null,
    requested_at  timestamptz not null,
    finished_at   timestamptz,
    attempts      integer not null,
    stage         text,
    best_cost     double precision,
    progress      double precision not null,
    finish_early  boolean not null,
    message       text,
    plan_id       bigint,
    foreign key (line_id, revision) references line_revision (line_id, number)
);

create index solve_by_line on solve (line_id, id);
create index solve_by_state on solve (state, id);

-- What a solve found beside its plan, kept so that it can become a draft without a second search.
create table offer (
    id           bigint generated always as identity primary key,
    solve_id     bigint not null references solve,
    kind         text not null check (kind in ('CHALLENGER', 'CHEAPEST', 'COMPARED')),
    strategy     text not null,
    rule_set     bigint not null references rule_set,
    cost_per_day double precision,
    gap          double precision,
    cycle_days   double precision,
    runs         integer,
    peak_stock   double precision,
    optimal      boolean,
    content      text,
    problem      text,
    check ((content is null) <> (problem is null))
);

create index offer_by_solve on offer (solve_id, id);

-- Only state, starts_at and ends_at ever change. A plan is in force from starts_at up to ends_at.
create table plan (
    id              bigint generated always as identity primary key,
    line_id         bigint not null,
    version         integer not null check (version > 0),
    kind            text not null check (kind in ('SCHEDULE', 'RECOVERY')),
    revision        integer not null,
    rule_set        bigint not null references rule_set,
    engine_version  text not null,
    seed            bigint not null,
    strategy        text,
    overridden      text,
    cost_per_day    double precision,
    gap             double precision,
    cycle_days      double precision,
    runs            integer,
    peak_stock      double precision,
    optimal         boolean,
    headline        text not null,
    urgent          boolean not null,
    stock_count_id  bigint,
    rejoins_plan_id bigint references plan,
    derived_from    bigint references plan,
    solve_id        bigint unique references solve,
    offer_id        bigint unique references offer,
    authors         text[] not null,
    created_by      text not null,
    created_at      timestamptz not null,
    content_hash    text not null,
    state           text not null
        check (state in ('DRAFT', 'SUBMITTED', 'APPROVED', 'ACTIVE', 'SUPERSEDED', 'REJECTED', 'WITHDRAWN')),
    starts_at       timestamptz,
    ends_at         timestamptz,
    unique (line_id, version),
    foreign key (line_id, revision) references line_revision (line_id, number),
    check (created_by = any (authors)),
    check (state = 'SUPERSEDED' or (starts_at is not null) = (state in ('APPROVED', 'ACTIVE'))),
    constraint one_active_plan exclude (line_id with =, kind with =) where (state = 'ACTIVE')
        deferrable initially deferred,
    constraint one_schedule_at_a_time
        exclude using gist (int8range(line_id, line_id, '[]') with &&, tstzrange(starts_at, ends_at) with &&)
        where (kind = 'SCHEDULE' and starts_at is not null) deferrable initially deferred
);

alter table solve add foreign key (plan_id) references plan;

create index plan_by_line on plan (line_id, id);
create index plan_by_state on plan (state, id);
create index plan_by_line_and_state on plan (line_id, state, id);
create index plan_by_line_and_start on plan (line_id, kind, starts_at) where starts_at is not null;
create index plan_by_start on plan (starts_at, id) where starts_at is not null;

create function refuse_change_of_plan() returns trigger language plpgsql as $$
begin
    if to_jsonb(new) - '{state,starts_at,ends_at}'::text[] <> to_jsonb(old) - '{state,starts_at,ends_at}'::text[] then
        raise exception 'the content of plan % cannot change', old.id using errcode = 'integrity_constraint_violation';
    end if;
    return new;
end
$$;

create trigger plan_content_is_fixed before update on plan for each row execute function refuse_change_of_plan();

create trigger plan_is_kept before delete or truncate on plan for each statement execute function refuse_change();

-- The JSON that content_hash covers, apart from the plan so that lists never read it.
create table plan_content (
    id      bigint primary key references plan,
    content text not null
);

create trigger plan_content_append_only before update or delete or truncate on plan_content
    for each statement execute function refuse_change();
