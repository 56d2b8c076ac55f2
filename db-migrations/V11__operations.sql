-- What a token may do, the line whose calendar it opens, and the token with which it was made.
alter table api_token
    add scope     text not null default 'FULL' check (scope in ('FULL', 'READ', 'IMPORT', 'CALENDAR')),
    add line_id   bigint references production_line,
    add parent_id bigint references api_token,
    add check ((scope = 'CALENDAR') = (line_id is not null));

-- Until then, the next single sign-on under this name takes the account over.
alter table user_account add relink_until timestamptz;

alter table production_line add archived boolean not null default false;

-- What calendar files last said under each UID, so that the next file can move or cancel it. It is no history.
create table calendar_event (
    uid         text primary key,
    line_id     bigint not null references production_line,
    sequence    integer not null,
    product     text not null,
    summary     text not null,
    description text not null,
    starts_at   timestamptz not null,
    ends_at     timestamptz not null,
    cancelled   boolean not null
);

create index calendar_event_by_line on calendar_event (line_id, ends_at);

-- As in V6, but a draft can be withdrawn too.
create or replace function check_plan_step() returns trigger language plpgsql as $$
declare
    subject    plan;
    submission plan_step;
    previous   text;
    signatures integer;
    fault      text;
begin
    select * into strict subject from plan where id = new.plan_id for no key update;
    select * into submission from plan_step where plan_id = new.plan_id and kind = 'SUBMITTED';
    previous := coalesce((select state from plan_step where plan_id = new.plan_id order by id desc limit 1), 'DRAFT');
    select count(*) + 1 into signatures from plan_step where plan_id = new.plan_id and kind = 'APPROVED';

    if new.content_hash <> subject.content_hash then
        fault := 'the step names other content';
    elsif not (new.kind = 'COMMENTED' and new.state = previous) and (previous, new.kind, new.state) not in (
            ('DRAFT', 'SUBMITTED', 'SUBMITTED'), ('DRAFT', 'WITHDRAWN', 'WITHDRAWN'),
            ('SUBMITTED', 'APPROVED', 'SUBMITTED'), ('SUBMITTED', 'APPROVED', 'APPROVED'),
            ('SUBMITTED', 'REJECTED', 'REJECTED'), ('SUBMITTED', 'WITHDRAWN', 'WITHDRAWN'),
            ('APPROVED', 'WITHDRAWN', 'WITHDRAWN'), ('APPROVED', 'ACTIVATED', 'ACTIVE'),
            ('APPROVED', 'RESCHEDULED', 'APPROVED'), ('ACTIVE', 'RESCHEDULED', 'ACTIVE'),
            ('APPROVED', 'SUPERSEDED', 'SUPERSEDED'), ('ACTIVE', 'SUPERSEDED', 'SUPERSEDED')) then
        fault := format('no step %s leads from %s to %s', new.kind, previous, new.state);
    elsif new.kind = 'APPROVED'
            and lower(new.actor) in (select lower(name) from unnest(subject.authors || submission.actor) name) then
        fault := 'nobody approves a plan that they made, edited or submitted';
    elsif new.kind = 'APPROVED' and new.state = 'APPROVED' and signatures < submission.approvals_needed then
        fault := 'it has too few approvals';
    elsif new.kind in ('SUBMITTED', 'APPROVED')
            and exists (select from line_revision where line_id = subject.line_id and number > subject.revision) then
        fault := 'it is outdated';
    end if;
    if fault is not null then
        raise exception 'plan %: %', new.plan_id, fault using errcode = 'integrity_constraint_violation';
    end if;
    return new;
end
$$;
