create table loose_blob (
    id     bigint generated always as identity primary key,
    hash   text        not null,
    due_at timestamptz not null
);

create index on report (blob_hash);
create view used_blob as select blob_hash as hash from report;

alter table job add column device text not null default 'CPU';

create table set_aside (
    id       bigint generated always as identity primary key,
    payload  bytea       not null,
    error    text        not null,
    attempts integer     not null default 1,
    due_at   timestamptz not null default now()
);

-- A late or repeated event must not give a deleted version a report.
create table deleted_version (run_id bigint primary key);
