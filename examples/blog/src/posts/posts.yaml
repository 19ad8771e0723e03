# Every post in this folder starts with this data.
layout: post.njk
