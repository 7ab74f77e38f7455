-- Has idle rules look again at the tickets that did not meet their conditions.
DELETE FROM rule_visit WHERE unmet_version IS NOT NULL;
