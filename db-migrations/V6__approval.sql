-- Everything that happened to a plan since it was made, and where that left it.
create table plan_step (
    id               bigint generated always as identity primary key,
    plan_id          bigint not null references plan,
    kind             text not null check (kind in
        ('SUBMITTED', 'APPROVED', 'REJECTED', 'WITHDRAWN', 'ACTIVATED', 'SUPERSEDED', 'RESCHEDULED', 'COMMENTED')),
    actor            text not null,
    at               timestamptz not null,
    comment          text,
    content_hash     text not null,
    state            text not null,
    starts_at        timestamptz,
    ends_at          timestamptz,
    -- An approval: what the signature means, and the later start that it names.
    meaning          text,
    agreed_start     timestamptz,
    -- A submission: the route, the schedule that was active, and the last approved plan of the same kind.
    approvals_needed integer check (approvals_needed > 0),
    route            text,
    against_plan_id  bigint references plan,
    follows_plan_id  bigint references plan,
    check ((kind = 'SUBMITTED') = (approvals_needed is not null)),
    check ((kind = 'APPROVED') = (meaning is not null)),
    check (kind not in ('REJECTED', 'COMMENTED') or comment is not null)
);

create index plan_step_by_plan on plan_step (plan_id, id);
create unique index plan_step_one_submission on plan_step (plan_id) where kind = 'SUBMITTED';
create unique index plan_step_one_signature_each on plan_step (plan_id, lower(actor)) where kind = 'APPROVED';

create trigger plan_step_append_only before update or delete or truncate on plan_step
    for each statement execute function refuse_change();

-- The workflow's rules once more, for whatever reaches the database by another way than the service.
create function check_plan_step() returns trigger language plpgsql as $$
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
            ('DRAFT', 'SUBMITTED', 'SUBMITTED'),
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

create trigger plan_step_follows_workflow before insert on plan_step for each row execute function check_plan_step();

-- A plan as the audit chain covers it. Its state and period may change, but only as its last step says.
create view sealed_plan as
select p.id, p.line_id, p.version, p.kind, p.revision, p.rule_set, p.engine_version, p.seed, p.strategy, p.overridden,
       p.cost_per_day, p.gap, p.cycle_days, p.runs, p.peak_stock, p.optimal, p.headline, p.urgent, p.stock_count_id,
       p.rejoins_plan_id, p.derived_from, p.solve_id, p.offer_id, p.authors::text, p.created_by, p.created_at,
       p.content_hash, c.content,
       (p.state, p.starts_at, p.ends_at) is not distinct from (coalesce(s.state, 'DRAFT'), s.starts_at, s.ends_at)
           as follows_steps
from plan p
left join plan_content c using (id)
left join lateral (select * from plan_step where plan_id = p.id order by id desc limit 1) s on true;

create function check_plan_state() returns trigger language plpgsql as $$
begin
    if not (select follows_steps from sealed_plan where id = new.id) then
        raise exception 'plan %: its state changes only by a step of the workflow', new.id
            using errcode = 'integrity_constraint_violation';
    end if;
    return null;
end
$$;

create constraint trigger plan_follows_steps after insert or update on plan deferrable initially deferred
    for each row execute function check_plan_state();
