-- Its number is never given again, and a repeated event does not bring it back.
create table deleted_version (
    run_id bigint primary key,
    name   text    not null,
    number integer not null
);
create index on deleted_version (name);

create table set_aside (
    id       bigint generated always as identity primary key,
    payload  bytea       not null,
    error    text        not null,
    attempts integer     not null default 1,
    due_at   timestamptz not null default now()
);
