create table report (
    id         bigint generated always as identity primary key,
    model      text        not null,
    version    integer     not null,
    run_id     bigint      not null,
    dataset    text        not null,
    protocol   text        not null,
    state      text        not null,
    error      text,
    headline   json,
    -- The full results hold every window's pair, so they are in the blob store.
    blob_hash  text,
    created_at timestamptz not null,
    unique (model, version, dataset, protocol)
);
create index on report (run_id);

create table job (
    id               bigint primary key references report,
    priority         integer not null,
    attempts         integer not null default 0,
    lease_token      text unique,
    lease_expires_at timestamptz
);

create table outbox (
    id      bigint generated always as identity primary key,
    topic   text not null,
    key     text not null,
    payload text not null
);
