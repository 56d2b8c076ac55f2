-- What a token may do, and the token with which it was made.
alter table api_token
    add scope     text not null default 'FULL' check (scope in ('FULL', 'READ', 'IMPORT')),
    add parent_id bigint references api_token;

-- Until then, the next single sign-on under this name takes the account over.
alter table user_account add relink_until timestamptz;
