create table api_token (
    id         bigint generated always as identity primary key,
    name       text        not null unique,
    role       text        not null,
    hash       text        not null unique,
    created_at timestamptz not null default now()
);

-- A login to the dashboard. One that was made with a token lasts only while that token does.
create table login (
    hash       text primary key,
    caller     text        not null,
    role       text        not null,
    token_hash text,
    expires_at timestamptz not null
);

create table audit (
    id      bigint generated always as identity primary key,
    time    timestamptz not null default now(),
    caller  text        not null,
    method  text        not null,
    path    text        not null,
    status  integer,
    created text
);
