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
