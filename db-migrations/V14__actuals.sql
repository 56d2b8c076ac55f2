alter table user_account
    drop constraint user_account_roles_check,
    add constraint user_account_roles_check
        check (roles <@ array ['scheduler', 'manager', 'auditor', 'admin', 'operator']);

-- What the floor says it did. A record stands until a later one corrects or withdraws it.
create table floor_record (
    id                  bigint generated always as identity primary key,
    line_id             bigint not null references production_line,
    kind                text not null check (kind in ('STARTED', 'DONE', 'SKIPPED', 'DOWNTIME', 'WITHDRAWAL')),
    order_number        text not null,
    product             text not null,
    at                  timestamptz not null,
    until               timestamptz not null check (until >= at),
    quantity            double precision not null check (quantity >= 0),
    setup_hours         double precision check (setup_hours >= 0),
    planned_quantity    double precision not null,
    planned_setup_hours double precision not null,
    in_order            boolean not null,
    reason              text,
    note                text,
    corrects            bigint unique references floor_record,
    created_at          timestamptz not null,
    created_by          text not null,
    check (kind <> 'WITHDRAWAL' or corrects is not null),
    check (corrects is null or note is not null),
    check (kind not in ('SKIPPED', 'DOWNTIME') or reason is not null)
);

create index floor_record_by_line on floor_record (line_id, until);

create trigger floor_record_append_only before update or delete or truncate on floor_record
    for each statement execute function refuse_change();
