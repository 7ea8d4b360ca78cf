"""The one home of numbers, units and gas laws."""
