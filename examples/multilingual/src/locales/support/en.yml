title: Support
lead: Most faults take a few minutes to mend.
contact: Write to us
questions:
  - question: How do I get a spare part?
    answer: Tell us the lamp and the part. Under warranty, it is free.
  - question: Will a lamp work in my country?
    answer: Yes. Each takes 100 to 240 volts, and comes with the plug that you choose.
  - question: Can I send one back?
    answer: Within 60 days, for any reason. We pay the postage.
