"""What no schedule can beat. Each bound solves an easier problem than the true one."""
