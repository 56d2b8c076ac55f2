-- A search for the cheapest assignment of products to lines, and what became of it. db-scheduler holds its job.
create table assignment (
    id           bigint generated always as identity primary key,
    line_ids     bigint[] not null,
    state        text not null check (state in ('QUEUED', 'RUNNING', 'DONE', 'FAILED', 'CANCELLED', 'ACCEPTED')),
    request      text not null,
    requested_by text not null,
    requested_at timestamptz not null,
    attempts     integer not null,
    message      text,
    proposal     text,
    accepted_by  text,
    accepted_at  timestamptz,
    plan_ids     bigint[] not null,
    check ((proposal is not null) = (state in ('DONE', 'ACCEPTED'))),
    check ((accepted_by is not null) = (state = 'ACCEPTED'))
);

create index assignment_by_state on assignment (state, id);

-- The proposed wheel of each line that changes, apart so that lists never read it.
create table assignment_wheel (
    assignment_id bigint not null references assignment,
    line_id       bigint not null references production_line,
    content       text not null,
    primary key (assignment_id, line_id)
);
