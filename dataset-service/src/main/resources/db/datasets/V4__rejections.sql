-- Kept from the registration, since screening a day's recording again takes seconds.
create table rejection (
    recording_id bigint primary key references recording,
    stretches    json not null
);

create index on recording (dataset_id, subject);
