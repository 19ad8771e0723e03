title: News
lead: What is new in the workshop.
