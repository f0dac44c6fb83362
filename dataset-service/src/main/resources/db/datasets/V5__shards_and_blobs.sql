alter table simulation add column waiting text;
alter table job add column device text not null default 'CPU';

-- A worker simulates these subjects of a large cohort. The row goes when its simulation ends.
create table shard (
    id            bigint generated always as identity primary key,
    simulation_id bigint  not null references simulation,
    first         integer not null,
    subjects      integer not null,
    done          integer not null default 0,
    blob_hash     text
);
create index on shard (simulation_id);

create table shard_job (
    id               bigint primary key references shard on delete cascade,
    priority         integer not null,
    device           text    not null,
    attempts         integer not null default 0,
    lease_token      text unique,
    lease_expires_at timestamptz
);

create table loose_blob (
    id     bigint generated always as identity primary key,
    hash   text        not null,
    due_at timestamptz not null
);

create index on recording (coalesce(pack_hash, blob_hash));
create view used_blob as
select coalesce(pack_hash, blob_hash) as hash from recording
union all
select files_hash from simulation
union all
select blob_hash from shard;
