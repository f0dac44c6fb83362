create table experiment (
    id          bigint generated always as identity primary key,
    name        text        not null unique,
    description text,
    created_at  timestamptz not null
);

create table run (
    id             bigint generated always as identity primary key,
    experiment     text        not null references experiment (name),
    model          text        not null,
    parent_id      bigint references run,
    fold           integer,
    state          text        not null,
    priority       integer     not null,
    step           bigint      not null,
    total_steps    bigint      not null,
    last_heartbeat bigint      not null,
    provenance     json        not null,
    bundles        json,
    device         text,
    error          text,
    created_at     timestamptz not null,
    started_at     timestamptz,
    ended_at       timestamptz
);
create index on run (parent_id);

-- Apart from the run, since it lists every subject.
create table run_split (
    run_id   bigint primary key references run,
    subjects json not null
);

create table metric (
    id     bigint generated always as identity primary key,
    run_id bigint           not null references run,
    name   text             not null,
    step   bigint           not null,
    value  double precision not null,
    time   timestamptz      not null
);
create index on metric (run_id, id);

create table log_line (
    id      bigint generated always as identity primary key,
    run_id  bigint      not null references run,
    time    timestamptz not null,
    message text        not null
);
create index on log_line (run_id, id);

create table job (
    id               bigint primary key references run,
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

create table idempotency_key (
    key_hash     text primary key,
    request_hash text   not null,
    resource_id  bigint not null
);
