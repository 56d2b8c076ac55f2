-- What is known of a line's sales, forecast, open orders and production. A line's entries up to an id are one fixed
-- state of that knowledge, which a plan can name.
create table demand_entry (
    id           bigint generated always as identity primary key,
    line_id      bigint not null references production_line,
    kind         text not null check (kind in ('IMPORT', 'EXCLUSION', 'WITHDRAWAL')),
    subject      text not null check (subject in ('HISTORY', 'FORECAST', 'ORDERS', 'PRODUCTION')),
    -- An import's file name, or the product of an excluded outlier.
    title        text not null,
    first_day    date,
    last_day     date check (last_day >= first_day),
    products     integer not null,
    total        double precision not null,
    withdraws    bigint unique references demand_entry,
    reason       text,
    content_hash text,
    created_at   timestamptz not null,
    created_by   text not null,
    check ((kind = 'IMPORT') = (content_hash is not null)),
    check ((kind = 'WITHDRAWAL') = (withdraws is not null)),
    check (kind = 'IMPORT' or reason is not null)
);

create index demand_entry_by_line on demand_entry (line_id, subject, id);

-- An import's figures, compressed. Its entry's hash covers them.
create table demand_content (
    id      bigint primary key references demand_entry,
    content bytea not null
);

create trigger demand_entry_append_only before update or delete or truncate on demand_entry
    for each statement execute function refuse_change();

create trigger demand_content_append_only before update or delete or truncate on demand_content
    for each statement execute function refuse_change();

-- What a plan for real demand promises, for lists. Its content has the rest.
alter table plan
    add promised_fill_rate    double precision,
    add promised_cost_per_day double precision,
    add check ((promised_fill_rate is null) = (promised_cost_per_day is null));

create or replace view sealed_plan as
select p.id, p.line_id, p.version, p.kind, p.revision, p.rule_set, p.engine_version, p.seed, p.strategy, p.overridden,
       p.cost_per_day, p.gap, p.cycle_days, p.runs, p.peak_stock, p.optimal, p.headline, p.urgent, p.stock_count_id,
       p.rejoins_plan_id, p.derived_from, p.solve_id, p.offer_id, p.authors::text, p.created_by, p.created_at,
       p.content_hash, c.content,
       (p.state, p.starts_at, p.ends_at) is not distinct from (coalesce(s.state, 'DRAFT'), s.starts_at, s.ends_at)
           as follows_steps,
       p.promised_fill_rate, p.promised_cost_per_day
from plan p
left join plan_content c using (id)
left join lateral (select * from plan_step where plan_id = p.id order by id desc limit 1) s on true;
