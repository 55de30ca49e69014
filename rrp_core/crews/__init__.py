"""Chooses roads and schedules a fixed number of crews, who must be able to drive to each job."""
