create table simulation (
    id         bigint generated always as identity primary key,
    dataset    text        not null,
    state      text        not null,
    request    json        not null,
    -- A zip file of the tables that came with the request.
    files_hash text        not null,
    done       integer     not null,
    total      integer     not null,
    failed     json        not null,
    error      text,
    created_at timestamptz not null,
    started_at timestamptz,
    ended_at   timestamptz
);

create table job (
    id               bigint primary key references simulation,
    priority         integer not null,
    attempts         integer not null default 0,
    lease_token      text unique,
    lease_expires_at timestamptz
);
